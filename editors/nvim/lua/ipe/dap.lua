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

local function is_ours(session)
  return session.config.type == 'ipe'
end

local function program_buffer(session)
  for _, buf in ipairs(vim.api.nvim_list_bufs()) do
    if vim.api.nvim_buf_is_loaded(buf) and vim.api.nvim_buf_get_name(buf) == session.config.program then
      return buf
    end
  end
end

-- Sends the adapter each edit, so that stops stay on the right lines and a restart runs what the user sees.
local function follow_edits(session, err)
  local buf = not err and is_ours(session) and program_buffer(session)
  if not buf then
    return
  end
  local due, told = false, false
  local function send()
    due = false
    if session.closed or not vim.api.nvim_buf_is_loaded(buf) then
      return
    end
    local text = table.concat(vim.api.nvim_buf_get_lines(buf, 0, -1, true), '\n') .. '\n'
    session:request('ipe/edited', { text = text }, function() end)
    if not told then
      told = true
      vim.notify(settings.t(
        'Sigue en marcha la versión anterior. Para usar la nueva: :IpeRestart',
        'The earlier version is still running. To use the new one: :IpeRestart'
      ), vim.log.levels.WARN)
    end
  end
  session.ipe_restarted = function()
    told = false
  end
  local function edited()
    if not due then
      due = true
      vim.schedule(send)
    end
    return session.closed
  end
  vim.api.nvim_buf_attach(buf, false, { on_lines = edited })
  if vim.bo[buf].modified then
    edited()
  end
end

local function restarted(session)
  if session.ipe_restarted then
    session.ipe_restarted()
  end
end

-- The REPL, where nvim-dap puts all output, is usually closed.
local function show_important(session, event)
  if is_ours(session) and event.category == 'important' then
    vim.schedule(function()
      vim.notify(vim.trim(event.output), vim.log.levels.WARN)
    end)
  end
end

local function show_note(_, event)
  vim.notify(event.note, vim.log.levels.WARN)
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
      or {
        {
          type = 'ipe',
          request = 'launch',
          name = 'IPE',
          program = '${file}',
          languageId = id,
          dialect = M.dialect_from_setting,
          inputEvents = true,
        },
      }
  end
  dap.listeners.after['event_ipe/input'].ipe = focus_input
  dap.listeners.after['event_ipe/console'].ipe = focus_input
  dap.listeners.after['event_ipe/beforeRead'].ipe = show_note
  dap.listeners.after.event_output.ipe = show_important
  dap.listeners.after.launch.ipe = follow_edits
  dap.listeners.after.restart.ipe = restarted
  return dap
end

return M
