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
        - (*example.com/ipe/internal/diag.Diagnostic).OfferEither
        - (*example.com/ipe/internal/diag.Diagnostic).Relate
        - (*example.com/ipe/analysis/internal/ipe/parser.parser).accept
        - (*example.com/ipe/analysis/internal/ipe/flow.checker).wrongOperand
    nolintlint:
      require-explanation: true
      require-specific: true
    depguard:
      rules:
        lsp-types:
          files: ["!**/cmd/internal/lsp/**", "!**/lsptest/**", "!$test"]
          deny:
            - { pkg: go.lsp.dev, desc: only the lsp shell knows LSP types }
        dap-types:
          files: ["!**/cmd/internal/dap/**", "!**/daptest/**", "!$test"]
          deny:
            - { pkg: github.com/google/go-dap, desc: only the dap shell knows DAP types }
        # The compiler keeps every layer out of the others' internal folders. These two keep out the public faces.
        front-end:
          files: ["${base-path}/analysis/**"]
          deny:
            - { pkg: example.com/ipe/interp, desc: imports only go down the layers }
            - { pkg: example.com/ipe/internal/run, desc: the front end knows no running program }
        ground:
          files: ["${base-path}/internal/**"]
          deny:
            - { pkg: example.com/ipe/analysis, desc: imports only go down the layers }
            - { pkg: example.com/ipe/interp, desc: imports only go down the layers }
        core:
          files: ["${base-path}/analysis/**", "${base-path}/interp/**", "!$test"]
          deny:
            - { pkg: os, desc: analysis and interp are handed their streams }
        other-languages:
          files: ["${base-path}/analysis/internal/**", "!${base-path}/analysis/internal/ipe/**"]
          deny:
            - { pkg: example.com/ipe/analysis/internal/ipe, desc: no language knows another }
        shells:
          files: ["${base-path}/cmd/**", "!$test"]
          deny:
            - { pkg: example.com/ipe/internal/tree, desc: a shell reaches a language only through package lang }
  exclusions:
    presets: [std-error-handling]
