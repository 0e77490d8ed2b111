require('ipe.detect').register()
