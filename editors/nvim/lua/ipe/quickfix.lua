-- Shows the failures that `ipe test` reports, in a quickfix list of their own.
local t = require('ipe.settings').t

local M = {}

-- The id of that list, once it has been made.
local list

-- Quotes a text in one short line.
local function excerpt(text)
  local longest = 120
  local line = text:gsub('\n$', ''):gsub('\n', '↵'):gsub('%z', '^@')
  if line == '' then
    return t('(nada)', '(nothing)')
  end
  local head = vim.fn.strcharpart(line, 0, longest)
  return t('«%s»', '`%s`', head == line and line or head .. '…')
end

-- The report counts characters, in which a combining accent adds nothing, and the list counts bytes.
local function byte_column(buf, line, column)
  local text = vim.api.nvim_buf_get_lines(buf, line - 1, line, false)[1] or ''
  local offset = vim.fn.byteidx(text, column - 1)
  return (offset < 0 and #text or offset) + 1
end

-- Returns a failure's entry, and then its details. Those have no place, so :cnext skips them.
local function entries(buf, case)
  local message = case.name == '' and case.message or t('Caso %s: %s', 'Case %s: %s', case.name, case.message)
  local entry = { bufnr = buf, type = 'E', valid = 1, text = message }
  if case.place then
    vim.fn.bufload(buf)
    entry.lnum, entry.col = case.place.line, byte_column(buf, case.place.line, case.place.column)
  end
  local outputs = case.difference or case
  local all = {
    entry,
    { text = t('entrada:  %s', 'input:    %s', excerpt(case.input)) },
    { text = t('esperado: %s', 'expected: %s', excerpt(outputs.expected)) },
    { text = t('escrito:  %s', 'written:  %s', excerpt(outputs.actual)) },
  }
  if case.stderr then
    table.insert(all, { text = t('errores:  %s', 'errors:   %s', excerpt(case.stderr)) })
  end
  return all
end

local function failures(programs, folder)
  local items = {}
  for _, program in ipairs(programs) do
    local is_absolute = program.file:find('^[/\\]') or program.file:find('^%a:')
    local path = is_absolute and program.file or folder .. '/' .. program.file
    for _, case in ipairs(program.cases) do
      if not case.passed then
        vim.list_extend(items, entries(vim.fn.bufadd(path), case))
      end
    end
  end
  return items
end

local function is_current()
  return vim.fn.getqflist({ id = 0 }).id == list
end

-- Fills and opens the list, or empties and closes it. Other lists are left as they are, and so is the cursor.
-- Relative paths start at a folder.
function M.show(programs, folder)
  local items = failures(programs, folder)
  local may_change_windows = vim.fn.getcmdwintype() == ''
  if list and vim.fn.getqflist({ id = list }).id == list then
    vim.fn.setqflist({}, 'r', { id = list, items = is_current() and items or {} })
  end
  if #items > 0 and not is_current() then
    vim.fn.setqflist({}, ' ', { nr = '$', title = 'IpeTest', items = items })
    list = vim.fn.getqflist({ id = 0 }).id
  end
  if is_current() and may_change_windows then
    local window = vim.api.nvim_get_current_win()
    vim.cmd(#items > 0 and 'botright copen' or 'silent! cclose')
    vim.fn.win_gotoid(window)
  end
end

return M
