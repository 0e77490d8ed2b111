-- The plugin with the three programs.
local T = ...

local function errors()
  return vim.tbl_map(function(d)
    return d.lnum + 1
  end, vim.diagnostic.get(0, { severity = vim.diagnostic.severity.ERROR }))
end

local function ask(method, line, character, more)
  local at = { line = line, character = character }
  local params = { textDocument = { uri = vim.uri_from_bufnr(0) }, position = at, range = { start = at, ['end'] = at } }
  local replies = vim.lsp.buf_request_sync(0, method, vim.tbl_extend('force', params, more or {}), 120000)
  T.equal(vim.tbl_count(replies), 1)
  return select(2, next(replies)).result
end

local function shows(text)
  T.eventually(function()
    return T.text():find(text, 1, true) and text or T.text()
  end, text)
end

T.test('shows an error, mends it, completes, explains and formats', function()
  T.open('suma.e', 'leer(total);\ntotal = total+1;\nescribir(total);', 'es2017')
  T.eventually(errors, { 2 })
  vim.lsp.util.apply_workspace_edit(ask('textDocument/codeAction', 1, 6, { context = { diagnostics = {} } })[1].edit, 'utf-16')
  T.eventually(errors, {})

  T.equal(vim.bo.omnifunc, 'v:lua.vim.lsp.omnifunc')
  local completions = ask('textDocument/completion', 2, 12)
  T.equal((completions.items or completions)[1].label, 'total')
  T.equal(ask('textDocument/hover', 0, 1).contents.value:match('número'), 'número')

  local format = vim.lsp.buf.format or vim.lsp.buf.formatting
  format({ async = true })
  shows('total := total + 1;')
end)

T.test('attaches the server to the other languages', function()
  for name, text in pairs({ ['mal.mpas'] = 'program a;\nvar n: entero;\nbegin end.', ['mal.fi'] = 'LABEL a\nJUMP b', ['mal.pila'] = 'INT a\nGOTO b', ['mal.pref'] = '\nadd1(z)', ['mal.sll'] = "(define l '((n (digit) number)))\n(define g '((e (n z) uno)))" }) do
    T.open(name, text)
    T.eventually(errors, { 2 })
  end
end)

T.test('pins a dialect, and follows it', function()
  T.open('fijar.e', 'escribir(1);', 'es2017')
  T.equal(vim.fn.getcompletion('IpeDialect es202', 'cmdline'), { 'es2021', 'es2021+', 'es2022', 'es2022+', 'es2024', 'es2024+', 'es2026', 'es2026+' })
  vim.cmd('IpeDialect es2024')
  T.eventually(T.dialect, 'es2024')
  T.equal({ vim.fn.getline(1), vim.bo.commentstring }, { '!! ipe: dialect=es2024', '!! %s' })
end)

T.test('explains with K, jumps with Ctrl-] and formats with gq', function()
  T.open('teclas.e', 'leer(total);\nescribir(total+1);\nescribir(total+2);\nescribir(total+3);', 'es2017')
  T.eventually(function()
    return vim.fn.maparg('K', 'n') ~= ''
  end, true)
  -- From 0.10 on the key is Neovim's own, and its window needs a parser that these tests do not load.
  if vim.fn.has('nvim-0.10') == 0 then
    T.keys('K')
    T.eventually(function()
      local float = vim.b.lsp_floating_preview
      local lines = float and vim.api.nvim_buf_get_lines(vim.api.nvim_win_get_buf(float), 0, -1, true) or {}
      return table.concat(lines):match('número')
    end, 'número')
  end
  T.keys('2Gft;<C-]>')
  T.equal(vim.api.nvim_win_get_cursor(0), { 1, 5 })
  T.keys('2Ggqj')
  T.equal(T.text(), 'leer(total);\nescribir(total + 1);\nescribir(total + 2);\nescribir(total+3);')
end)

T.test('leaves K to a user who has mapped it', function()
  vim.cmd('nnoremap K gg')
  T.open('mia.e', 'escribir(1);', 'es2017')
  local mapped = vim.fn.maparg('K', 'n')
  vim.cmd('nunmap K')
  T.equal(mapped, 'gg')
end)

T.test('says why it does not format', function()
  T.open('roto.e', 'escribir(1);\nescribir(2;', 'es2017')
  local usual, shown = vim.lsp.handlers['window/showMessage'], ''
  vim.lsp.handlers['window/showMessage'] = function(_, params)
    shown = params.message
  end
  local format = vim.lsp.buf.format or vim.lsp.buf.formatting
  format({ async = true })
  T.eventually(function()
    return shown:match('error en la línea 2')
  end, 'error en la línea 2')
  vim.lsp.handlers['window/showMessage'] = usual
end)

T.test('pins a folder whose ipe.toml is open and unsaved', function()
  T.open('curso/ipe.toml', '# del curso')
  local config, path = vim.api.nvim_get_current_buf(), vim.fn.expand('%:p')
  vim.fn.append(1, '# sin guardar')
  vim.cmd('silent split')
  T.open('curso/tema/mezcla.e', 'escribir(7 % 2);\n@ fin', 'es2017')
  T.eventually(errors, { 1 })
  local usual = vim.ui.select
  vim.ui.select = function(items, options, choose)
    vim.ui.select = usual
    choose(vim.tbl_filter(function(item)
      return options.format_item(item):find('es2024 en la carpeta «curso»', 1, true) ~= nil
    end, items)[1])
  end
  T.keys('f%')
  vim.lsp.buf.code_action()
  shows('!! fin')
  T.eventually(errors, {})
  T.equal({ T.dialect(), vim.b.ipe_dialect.origin }, { 'es2024', 'config' })
  local want = { 'dialect = "es2024"', '# del curso', '# sin guardar' }
  T.equal(vim.fn.readfile(path), want)
  T.eventually(function()
    return vim.api.nvim_buf_get_lines(config, 0, -1, true)
  end, want)
end)

T.test('spells an old version as its file, and reports nothing in it', function()
  local repository = vim.fn.fnamemodify(T.write('repo/ipe.toml', 'dialect = "es2026"'), ':h')
  for i, buftype in ipairs({ '', 'nowrite' }) do
    vim.cmd('silent enew!')
    vim.cmd('silent file ' .. vim.fn.fnameescape(('fugitive://%s/.git//%d/viejo.e'):format(repository, i)))
    vim.fn.setline(1, 'escribir(1')
    vim.bo.buftype = buftype
    vim.bo.filetype = 'ipe'
    T.eventually(T.dialect, 'es2026')
    ask('textDocument/hover', 0, 1) -- diagnostics would come before the answer
    T.equal(errors(), {})
  end
end)

T.test('saves and runs in a terminal with F5', function()
  T.open('doble.e', "escribir('n: '); leer(n);", 'es2017')
  vim.fn.append(1, "escribir('doble: '); escribir(2 * n);")
  T.keys('<F5>')
  shows('n:')
  vim.fn.chansend(vim.bo.channel, '21\r')
  shows('doble: 42')
end)

T.test('reports its health, and says what to do about a missing program', function()
  local function health()
    vim.cmd('silent checkhealth ipe')
    shows('nvim-dap')
    local text = T.text()
    vim.cmd('bwipeout!')
    return text
  end
  local good = health()
  T.equal({ good:match('OK.-ipe%-dap') ~= nil, good:match('ERROR') }, { true })
  vim.g.ipe = { toolsFolder = T.write('nowhere'), language = 'en' }
  local bad = health()
  vim.g.ipe = nil
  T.equal(bad:match('ERROR.-Cannot find.-nowhere.-ipe%-lsp.-toolsFolder') ~= nil, true)
end)

T.test('gives nvim-dap an adapter that starts, and keeps the configurations of the user', function()
  local mine = { { name = 'mine' } }
  local dap = { adapters = {}, configurations = { pila = mine }, listeners = { after = { ['event_ipe/input'] = {} } } }
  package.loaded.dap = dap
  T.open('depurar.e', 'escribir(1);')
  package.loaded.dap = nil
  T.equal({ dap.configurations.ipe[1].program, dap.configurations.minipascal[1].type, dap.configurations.pila }, { '${file}', 'ipe', mine })

  local reply
  dap.adapters.ipe(function(adapter)
    local request = '{"seq":1,"type":"request","command":"initialize","arguments":{"adapterID":"ipe"}}'
    reply = vim.fn.system(vim.list_extend({ adapter.command }, adapter.args), ('Content-Length: %d\r\n\r\n%s'):format(#request, request))
  end)
  T.equal(reply:match('"supportsStepBack":true'), '"supportsStepBack":true')
end)
