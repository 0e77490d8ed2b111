VERSION ?= $(shell git describe --tags --always --dirty 2>/dev/null || echo dev)
LDFLAGS := -s -w -X example.com/ipe/internal/version.stamp=$(VERSION)

# Tools that the targets fetch are kept here, outside the checkout.
export IPE_CACHE ?= $(or $(XDG_CACHE_HOME),$(HOME)/.cache)/ipe
GOLANGCI_VERSION := v2.15.0
GOLANGCI := $(IPE_CACHE)/golangci-lint-$(GOLANGCI_VERSION)/golangci-lint

.PHONY: build test test-go lint lint-go

build:
	CGO_ENABLED=0 go build -trimpath -ldflags '$(LDFLAGS)' -o bin/ ./cmd/...

test: test-go

test-go:
	go test -race ./...

lint: lint-go

lint-go: $(GOLANGCI)
	@unformatted=$$(gofmt -l $$(go list -f '{{.Dir}}/*.go' ./...)); test -z "$$unformatted" || { echo "gofmt would change: $$unformatted"; exit 1; }
	go vet ./...
	GOOS=windows go vet ./...
	GOOS=darwin go vet ./...
	$(GOLANGCI) run ./...

$(GOLANGCI):
	GOBIN=$(@D) go install github.com/golangci/golangci-lint/v2/cmd/golangci-lint@$(GOLANGCI_VERSION)
