VERSION ?= $(shell git describe --tags --always --dirty 2>/dev/null || echo dev)
LDFLAGS := -s -w -X example.com/ipe/internal/version.stamp=$(VERSION)

# Tools that the targets fetch are kept here, outside the checkout.
export IPE_CACHE ?= $(or $(XDG_CACHE_HOME),$(HOME)/.cache)/ipe
GOLANGCI_VERSION := v2.15.0
GOLANGCI := $(IPE_CACHE)/golangci-lint-$(GOLANGCI_VERSION)/golangci-lint

CONFORMANCE := internal/dap/conformance

.PHONY: build test test-go test-conformance lint lint-go lint-conformance

build:
	CGO_ENABLED=0 go build -trimpath -ldflags '$(LDFLAGS)' -o bin/ ./cmd/...

test: test-go test-conformance

test-go:
	go test -race ./...

test-conformance: $(CONFORMANCE)/node_modules/.package-lock.json
	cd $(CONFORMANCE) && npm test

# Takes a few minutes, and wants a quiet machine.
.PHONY: bench
bench: build
	@command -v lua5.4 >/dev/null && test -x /usr/bin/time || { sudo=$$([ "$$(id -u)" = 0 ] || echo sudo); $$sudo apt-get update -qq && $$sudo apt-get install -y -qq lua5.4 time; }
	cd scripts/bench && go test -run '^$$' -bench '$(or $(ROWS),.)' -benchtime 1x -timeout 30m

lint: lint-go lint-conformance

lint-go: $(GOLANGCI)
	@unformatted=$$(gofmt -l $$(go list -f '{{.Dir}}/*.go' ./...)); test -z "$$unformatted" || { echo "gofmt would change: $$unformatted"; exit 1; }
	go vet ./...
	GOOS=windows go vet ./...
	GOOS=darwin go vet ./...
	$(GOLANGCI) run ./...

lint-conformance: $(CONFORMANCE)/node_modules/.package-lock.json
	cd $(CONFORMANCE) && npm run lint

# npm writes this file last, so it stands for a finished install.
%/node_modules/.package-lock.json: %/package-lock.json
	cd $* && npm ci --no-audit --no-fund

$(GOLANGCI):
	GOBIN=$(@D) go install github.com/golangci/golangci-lint/v2/cmd/golangci-lint@$(GOLANGCI_VERSION)
