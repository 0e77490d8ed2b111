VERSION ?= $(shell scripts/version)
BIN ?= bin
PLATFORMS ?= linux/amd64 linux/arm64 darwin/amd64 darwin/arm64 windows/amd64 windows/arm64
LDFLAGS := -s -w -X example.com/ipe/cmd/internal/version.stamp=$(VERSION)

# Tools that the targets fetch are kept here, outside the checkout.
export IPE_CACHE ?= $(or $(XDG_CACHE_HOME),$(HOME)/.cache)/ipe
GOLANGCI_VERSION := v2.15.0
GOLANGCI := $(IPE_CACHE)/golangci-lint-$(GOLANGCI_VERSION)/golangci-lint

CONFORMANCE := cmd/internal/dap/conformance
VSCODE := editors/vscode
VSCODE_MODULES := $(VSCODE)/node_modules/.package-lock.json
NVIM_BINARY ?= nvim

.PHONY: build vsix try dist lint lint-go lint-conformance lint-extension
.PHONY: test test-go test-conformance test-extension test-editors test-vscode test-nvim
.PHONY: test-systems test-windows test-arm64

build:
	CGO_ENABLED=0 GOAMD64=v2 go build -trimpath -ldflags '$(LDFLAGS)' -o '$(BIN)/' ./cmd/...

# The VS Code extension, with the programs for this machine.
vsix: build $(VSCODE_MODULES)
	node $(VSCODE)/build.mjs package '$(BIN)' $(VERSION) build/ipe.vsix

# Opens examples/ in an editor. To choose it: make try IN=code, IN=nvim or IN=code-server.
try: build
	@scripts/try $(IN)

dist: $(VSCODE_MODULES)
	scripts/dist $(VERSION) $(PLATFORMS)

test: test-go test-conformance test-extension

test-go:
	go test -race ./...

test-conformance: $(CONFORMANCE)/node_modules/.package-lock.json
	cd $(CONFORMANCE) && npm test

test-extension: $(VSCODE_MODULES)
	cd $(VSCODE) && npm run check && npm test

# The Go tests of two other systems, in Wine and in qemu. It needs Debian, and installs them the first time.
# To run some: make test-windows ONLY="-run Terminal ./cmd/internal/dap".
test-systems: test-windows test-arm64

test-windows test-arm64: test-%:
	scripts/test-systems $* $(ONLY)

# Drives real editors. It needs Linux, and installs them the first time.
test-editors: test-nvim test-vscode

test-nvim: build
	scripts/need $(NVIM_BINARY):neovim
	PATH="$(abspath $(BIN)):$$PATH" $(NVIM_BINARY) --headless -n -i NONE -u editors/nvim/test/init.lua

# To run some files of editors/vscode/test/editor: make test-vscode ONLY="main dialects".
test-vscode: vsix
	scripts/need chromium-headless-shell rg:ripgrep ip:iproute2 unshare:util-linux
	scripts/install-code-server '$(IPE_CACHE)/vscode'
	rm -rf build/vscode && mkdir -p build/vscode/extensions
	XDG_DATA_HOME='$(CURDIR)/build/vscode' scripts/loopback-only node '$(IPE_CACHE)/vscode/node_modules/code-server' \
		--config /dev/null --extensions-dir '$(CURDIR)/build/vscode/extensions' --install-extension build/ipe.vsix
	scripts/loopback-only node $(VSCODE)/build.mjs test editor $(ONLY)

# Takes a few minutes, and wants a quiet machine.
.PHONY: bench
bench: build
	scripts/need lua5.4 luajit /usr/bin/time:time
	cd bench && go test -run '^$$' -bench '$(or $(ROWS),.)' -benchtime 1x -timeout 30m

lint: lint-go lint-conformance lint-extension

lint-go: $(GOLANGCI)
	@unformatted=$$(gofmt -l $$(go list -f '{{.Dir}}/*.go' ./...)); test -z "$$unformatted" || { echo "gofmt would change: $$unformatted"; exit 1; }
	go vet ./...
	GOOS=windows go vet ./...
	GOOS=darwin go vet ./...
	$(GOLANGCI) run ./...

lint-conformance: $(CONFORMANCE)/node_modules/.package-lock.json
	cd $(CONFORMANCE) && npm run lint

lint-extension: $(VSCODE_MODULES)
	cd $(VSCODE) && npm run check && npm run lint

# npm writes this file last, so it stands for a finished install.
%/node_modules/.package-lock.json: %/package-lock.json
	cd $* && npm ci --no-audit --no-fund

$(GOLANGCI):
	GOBIN=$(@D) go install github.com/golangci/golangci-lint/v2/cmd/golangci-lint@$(GOLANGCI_VERSION)
