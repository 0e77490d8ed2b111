-- The options, commands and keys of a program's buffer.
local dialect = require('ipe.dialect')
local keys = require('ipe.keys')

local M = {}

-- Sets the options that depend on the buffer's spelling.
function M.spell()
  local line, open, close = dialect.marks(dialect.current())
  local function literal(mark)
    return (mark:gsub('%%', '%%%%'))
  end
  if line then
    vim.bo.commentstring = literal(line) .. ' %s'
  else
    vim.bo.commentstring = open and literal(open) .. ' %s ' .. literal(close) or ''
  end
  vim.bo.comments = line and 'b:' .. vim.fn.escape(line, ',\\') or ''
end

local function names(typed)
  local announced = vim.b.ipe_dialect
  return vim.tbl_filter(function(name)
    return vim.startswith(name, typed)
  end, announced and announced.available or {})
end

local function choose_dialect(command)
  local announced = vim.b.ipe_dialect
  if command.args == '' and announced then
    print(announced.name)
  else
    require('ipe.lsp').pin(command.args)
  end
end

function M.apply()
  if vim.b.did_ftplugin then
    return
  end
  vim.b.did_ftplugin = 1
  M.spell()
  vim.cmd('setlocal formatoptions-=t formatoptions+=cq')
  local undo = {
    'setlocal commentstring< comments< formatoptions<',
    'delcommand -buffer IpeRun',
    'delcommand -buffer IpeTest',
    'delcommand -buffer IpeRestart',
  }

  vim.api.nvim_buf_create_user_command(0, 'IpeRun', require('ipe.run').run, {})
  vim.api.nvim_buf_create_user_command(0, 'IpeTest', require('ipe.test').run, { nargs = '*' })
  vim.api.nvim_buf_create_user_command(0, 'IpeRestart', keys.restart, {})
  if vim.bo.filetype == 'ipe' then
    vim.api.nvim_buf_create_user_command(0, 'IpeDialect', choose_dialect, { nargs = '?', complete = names })
    table.insert(undo, 'delcommand -buffer IpeDialect')
  end
  if dialect.is_scheme() then
    for sign in dialect.current().nameRest:gmatch('.') do
      vim.opt_local.iskeyword:append(tostring(sign:byte()))
    end
    table.insert(undo, 'setlocal iskeyword<')
  end
  vim.list_extend(undo, keys.map_program())
  vim.b.undo_ftplugin = table.concat(undo, ' | ')
end

return M
