return require('ipe.lsp').config()
