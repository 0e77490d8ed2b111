-- The options, commands and key of a program's buffer.
local dialect = require('ipe.dialect')
local settings = require('ipe.settings')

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

local function run()
  local ipe, advice = settings.tool('ipe')
  if not ipe then
    return vim.notify(advice, vim.log.levels.ERROR)
  end
  vim.cmd('silent update')
  local command = { ipe, 'run', '--lang', settings.language(), '--as', vim.bo.filetype, vim.fn.expand('%:p') }
  local chosen = require('ipe.dap').dialect_from_setting()
  vim.list_extend(command, chosen and { '--dialect', chosen } or {})
  vim.cmd('botright new')
  if vim.fn.has('nvim-0.11') == 1 then
    vim.fn.jobstart(command, { term = true })
  else
    vim.fn.termopen(command)
  end
  vim.cmd('startinsert')
end

local function debug_or_run()
  local dap = require('ipe.dap').register()
  if not dap then
    return run()
  end
  if not dap.session() then
    vim.cmd('silent update')
  end
  dap.continue()
end

-- Returns a function that gives nvim-dap an order, if it is debugging.
local function in_session(order)
  return function()
    local dap = require('ipe.dap').register()
    if dap and dap.session() then
      dap[order]()
    else
      vim.notify(settings.t('No se está depurando nada. Pulsa F5.', 'Nothing is being debugged. Press F5.'))
    end
  end
end

local keys = { ['<F5>'] = debug_or_run, ['<F10>'] = in_session('step_over') }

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
  local undo = { 'setlocal commentstring< comments< formatoptions<', 'delcommand -buffer IpeRun', 'delcommand -buffer IpeRestart' }

  vim.api.nvim_buf_create_user_command(0, 'IpeRun', run, {})
  vim.api.nvim_buf_create_user_command(0, 'IpeRestart', in_session('restart'), {})
  if vim.bo.filetype == 'ipe' then
    vim.api.nvim_buf_create_user_command(0, 'IpeDialect', choose_dialect, { nargs = '?', complete = names })
    table.insert(undo, 'delcommand -buffer IpeDialect')
  end
  for key, action in pairs(keys) do
    if vim.fn.maparg(key, 'n') == '' and not vim.g.no_plugin_maps then
      vim.keymap.set('n', key, action, { buffer = true, desc = 'IPE' })
      table.insert(undo, ('execute "silent! nunmap <buffer> %s"'):format(key))
    end
  end
  vim.b.undo_ftplugin = table.concat(undo, ' | ')
end

return M
