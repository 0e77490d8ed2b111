-- Registers ipe-dap with nvim-dap, if that is installed. What the user has set there is left alone.
local settings = require('ipe.settings')

local M = {}

local function adapter(start)
  local command, advice = settings.tool('ipe-dap')
  if command then
    start({ type = 'executable', command = command, args = { '--lang', settings.language() } })
  else
    vim.notify(advice, vim.log.levels.ERROR)
  end
end

-- The programs choose a dialect as the server does, except that they cannot see the editor's setting.
function M.dialect_from_setting()
  local dialect = vim.b.ipe_dialect
  return dialect and dialect.origin == 'setting' and dialect.name or nil
end

local function focus_input(session, event)
  local buf = session.term_buf
  if event.console == 'internalConsole' then
    buf = require('dap').repl.open()
  end
  local window = buf and vim.fn.bufwinid(buf) or -1
  if window ~= -1 then
    vim.api.nvim_set_current_win(window)
    vim.cmd('startinsert')
  end
end

-- Returns nvim-dap, or nil.
function M.register()
  local installed, dap = pcall(require, 'dap')
  if not installed then
    return nil
  end
  dap.adapters.ipe = dap.adapters.ipe or adapter
  for id in pairs(require('ipe.tables').languages) do
    dap.configurations[id] = dap.configurations[id]
      or { { type = 'ipe', request = 'launch', name = 'IPE', program = '${file}', dialect = M.dialect_from_setting, inputEvents = true } }
  end
  dap.listeners.after['event_ipe/input'].ipe = focus_input
  return dap
end

return M
