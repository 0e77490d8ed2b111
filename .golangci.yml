version: "2"
run:
  allow-parallel-runners: true
linters:
  default: standard
  enable: [depguard, errorlint, nolintlint, revive, unconvert]
  settings:
    errcheck:
      # These return the diagnostic that they were given or have already reported.
      exclude-functions:
        - (*example.com/ipe/internal/diag.Diagnostic).Offer
        - (*example.com/ipe/internal/diag.Diagnostic).Relate
        - (*example.com/ipe/analysis/internal/ipe/parser.parser).accept
        - (*example.com/ipe/analysis/internal/ipe/flow.checker).wrongOperand
    nolintlint:
      require-explanation: true
      require-specific: true
    depguard:
      rules:
        lsp-types:
          files: ["!**/internal/lsp/**", "!$test"]
          deny:
            - { pkg: go.lsp.dev, desc: only the lsp shell knows LSP types }
        dap-types:
          files: ["!**/internal/dap/**", "!$test"]
          deny:
            - { pkg: github.com/google/go-dap, desc: only the dap shell knows DAP types }
        core:
          files: ["**/analysis/**", "**/interp/**", "!$test"]
          deny:
            - { pkg: os, desc: analysis and interp are handed their streams }
            - { pkg: example.com/ipe/cmd/internal/load, desc: analysis and interp do no file I/O }
        front-end:
          files: ["**/analysis/**", "!$test"]
          deny:
            - { pkg: example.com/ipe/interp, desc: nothing points back }
            - { pkg: example.com/ipe/internal/run, desc: nothing points back }
        shells:
          files: ["**/internal/cli/**", "**/internal/lsp/**", "**/internal/dap/**", "**/internal/view/**", "!$test"]
          deny:
            - { pkg: example.com/ipe/internal/tree, desc: a shell reaches a language only through package lang }
  exclusions:
    presets: [std-error-handling]
