local T = ...

-- Runs some commands, and returns the first notice, which must be the only one.
local function notice(...)
  local notify, notices = vim.notify, {}
  vim.notify = function(message)
    table.insert(notices, message)
  end
  local ok, err = pcall(function(...)
    for _, command in ipairs({ ... }) do
      vim.cmd(command)
    end
    T.eventually(function()
      return #notices
    end, 1)
  end, ...)
  vim.notify = notify
  assert(ok, err)
  return notices[1]
end

local function contains(text, part)
  assert(text:find(part, 1, true), ('%q lacks %q'):format(text, part))
end

local function is_open()
  return vim.fn.getqflist({ winid = 0 }).winid ~= 0
end

local function cases(name, all)
  for case, files in pairs(all) do
    T.write(('%s.pruebas/%s.in'):format(name, case), files[1])
    T.write(('%s.pruebas/%s.out'):format(name, case), files[2])
  end
end

T.test(':IpeTest lists a failure at its statement, and clears it once it is mended', function()
  local before = 'leer(a); leer(b); # ñ😀e\204\129 # '
  local rest = '\nsi (a > 99) entonces\n  a := 0;\n  b := 0;\nfin_si;'
  cases('suma', { ceros = { '0\n0\n', '0\n' }, otros = { '5\n3\n', '8\n' } })
  T.open('suma.e', before .. 'escribir(a - b);' .. rest, 'es2017')
  local program = vim.api.nvim_get_current_buf()
  T.equal(notice('IpeTest'), 'Casos correctos: 1 de 2. Líneas sin probar: 3-4.')
  local items = vim.fn.getqflist()
  T.equal({ #items, items[1].bufnr, items[1].lnum, items[1].col }, { 4, program, 1, #before + 1 })
  contains(items[1].text, 'Caso otros: ')
  T.equal({ items[2].text, items[3].text, items[4].text }, { 'entrada:  «5↵3»', 'esperado: «8»', 'escrito:  «2»' })
  T.equal({ is_open(), vim.api.nvim_get_current_buf() }, { true, program })

  vim.api.nvim_buf_set_lines(0, 0, 1, true, { before .. 'escribir(a + b);' })
  contains(notice('IpeTest'), '2 de 2.')
  T.equal({ vim.fn.getqflist(), is_open(), vim.bo.modified }, { {}, false, false })
end)

T.test(":IpeTest takes arguments, and leaves another's list alone", function()
  cases('mitad', { ['el dos'] = { '2', '1' }, cero = { '0', '1' } })
  T.open('mitad.e', 'leer(n);\nescribir(2 / n);', 'es2017')
  contains(notice('IpeTest'), '1 de 2.')
  local ours = vim.fn.getqflist({ id = 0, items = 0 })
  T.equal(ours.items[1].lnum, 2)
  vim.fn.setqflist({}, ' ', { items = { { text = 'de grep' } } })
  contains(notice('IpeTest --case "el dos"'), '1 de 1.')
  T.equal({ vim.fn.getqflist()[1].text, is_open() }, { 'de grep', true })
  T.equal(vim.fn.getqflist({ id = ours.id, items = 0 }).items, {})

  contains(notice("IpeTest --with 'ipe run {}'"), '1 de 2.')
  local items = vim.fn.getqflist()
  T.equal({ items[1].bufnr, items[1].valid }, { vim.api.nvim_get_current_buf(), 1 })
  contains(items[5].text, 'errores:')
end)

T.test(':IpeTest does not block, and a new run replaces one that goes on', function()
  cases('bucle', { sinfin = { '1', '0' }, corto = { '0', '0' } })
  T.open('bucle.e', 'leer(n); mientras (n > 0) hacer n := n + 1; fin_mientras; escribir(n);', 'es2017')
  T.equal(notice('IpeTest --timeout 3600', 'IpeTest --case corto'), 'Casos correctos: 1 de 1.')
end)

T.test(':IpeTest follows the settings', function()
  local settings = vim.g.ipe
  cases('ajustes', { uno = { '', '1' } })
  T.open('ajustes.e', 'escribir(1);', 'es2017')
  vim.g.ipe = { language = 'en' }
  vim.b.ipe_dialect = vim.tbl_extend('force', vim.b.ipe_dialect, { name = 'en2023', origin = 'setting' })
  local said = notice('IpeTest')
  vim.g.ipe = settings
  contains(said, 'Cases passed: 0 of 1.')
  contains(vim.fn.getqflist()[1].text, 'Case uno: ')
  contains(vim.fn.getqflist()[1].text, '`escribir`')
end)

T.test(':IpeTest says why it has tested nothing', function()
  T.open('solo.e', 'escribir(1);', 'es2017')
  local said = notice('IpeTest')
  contains(said, 'No hay ningún caso')
  contains(said, 'solo.pruebas')
  T.equal(vim.fn.getqflist(), {})
  contains(notice('IpeTest --match casi'), 'casi')
  T.equal(notice('IpeTest --case "uno'), 'Falta cerrar una comilla.')
  contains(notice('enew', 'set filetype=ipe', 'IpeTest'), ':w NOMBRE')
end)
