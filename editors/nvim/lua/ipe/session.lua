-- Follows a session of nvim-dap: puts the keys where the program reads, and says what nvim-dap keeps quiet.
local settings = require('ipe.settings')

local M = {}

-- What is known of each session: where it waits for input, and what the user has been told.
local states = setmetatable({}, { __mode = 'k' })

local function state(session)
  states[session] = states[session] or {}
  return states[session]
end

-- Insert mode would write over a message, so there it waits.
local function warn(text)
  local function show()
    vim.schedule(function()
      vim.notify(text, vim.log.levels.WARN)
    end)
  end
  if vim.fn.mode() == 'i' then
    vim.api.nvim_create_autocmd('InsertLeave', { once = true, callback = show })
  else
    show()
  end
end

local function program_buffer(session)
  for _, buf in ipairs(vim.api.nvim_list_bufs()) do
    if vim.api.nvim_buf_is_loaded(buf) and vim.api.nvim_buf_get_name(buf) == session.config.program then
      return buf
    end
  end
end

-- Notes at the ends of lines. Unlike a message, they outlast a change of window or of mode.
local notes = { error = vim.api.nvim_create_namespace('ipe.error'), refusal = vim.api.nvim_create_namespace('ipe.refusal') }

local function add_note(session, kind, line, text)
  local buf = program_buffer(session)
  if buf and line <= vim.api.nvim_buf_line_count(buf) then
    vim.api.nvim_buf_set_extmark(buf, notes[kind], line - 1, 0, { virt_text = { { text, 'WarningMsg' } } })
  end
end

local function clear_notes(session, kind)
  local buf = program_buffer(session)
  if buf then
    vim.api.nvim_buf_clear_namespace(buf, notes[kind], 0, -1)
  end
end

local function focus(session, console)
  local buf = console == 'internalConsole' and require('dap').repl.open() or session.term_buf
  local window = buf and vim.fn.bufwinid(buf) or -1
  if window ~= -1 then
    vim.api.nvim_set_current_win(window)
    vim.cmd('startinsert')
  end
  return window ~= -1
end

-- Takes the user to where the program waits for input, and reports whether it does.
function M.show_input(session)
  local console = state(session).asking
  return console ~= nil and focus(session, console)
end

-- Going on from an error would only repeat it, from the old text.
function M.edited_at_error(session)
  return state(session).stale and state(session).error ~= nil
end

-- Sends the adapter each edit, so that stops stay on the right lines and a restart runs what the user sees.
local function follow_edits(session, buf)
  local due = false
  local function send()
    due = false
    if session.closed or not vim.api.nvim_buf_is_loaded(buf) then
      return
    end
    local text = table.concat(vim.api.nvim_buf_get_lines(buf, 0, -1, true), '\n') .. '\n'
    session:request('ipe/edited', { text = text }, function() end)
    if not state(session).stale then
      state(session).stale = true
      warn(settings.t(
        'Sigue en marcha la versión anterior. Para usar la nueva: :IpeRestart',
        'The earlier version is still running. To use the new one: :IpeRestart'
      ))
    end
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

local function adopt_consoles(session)
  local program, terminal = program_buffer(session), session.term_buf
  if terminal and state(session).terminal ~= terminal then
    state(session).terminal = terminal
    require('ipe.run').adopt_terminal(terminal, program)
  end
end

local function adopt_repl(buf)
  local session = require('dap').session()
  if session and session.config.type == 'ipe' then
    vim.b[buf].ipe_program = program_buffer(session)
    require('ipe.keys').map_console(buf)
  end
end

local on = {}

function on.launch(session, err)
  session.on_close.ipe = vim.schedule_wrap(function()
    clear_notes(session, 'error')
    clear_notes(session, 'refusal')
  end)
  local buf = not err and program_buffer(session)
  if buf then
    follow_edits(session, buf)
  end
  for _, open in ipairs(vim.api.nvim_list_bufs()) do
    if vim.bo[open].filetype == 'dap-repl' then
      adopt_repl(open)
    end
  end
end

function on.restart(session)
  state(session).stale = false
  clear_notes(session, 'refusal')
end

on['event_ipe/input'] = function(session, event)
  adopt_consoles(session)
  state(session).asking = event.console
  focus(session, event.console)
end

on['event_ipe/console'] = function(session, event)
  focus(session, event.console)
end

-- nvim-dap is about to go to the code, where an answer would be taken for commands. It asks for the scopes afterwards.
on['event_ipe/beforeRead'] = function(session, event)
  state(session).before_read = event.console
end

function on.scopes(session)
  local console = state(session).before_read
  state(session).before_read = nil
  if console then
    focus(session, console)
  end
  clear_notes(session, 'error')
  if state(session).error then
    add_note(session, 'error', session.current_frame.line, state(session).error)
  end
end

function on.event_stopped(session, event)
  adopt_consoles(session)
  state(session).asking = nil
  -- From a terminal, nvim-dap would show the code in whichever window was used last, even the REPL's.
  local window = vim.fn.bufwinid(program_buffer(session) or -1)
  if window ~= -1 then
    vim.api.nvim_set_current_win(window)
  end
  state(session).error = event.reason == 'exception' and event.text or nil
  if not state(session).error then
    vim.diagnostic.reset(session.ns)
  end
end

function on.event_continued(session)
  clear_notes(session, 'error')
end

-- The REPL, where nvim-dap puts all output, is usually closed.
function on.event_output(_, event)
  if event.category == 'important' then
    warn(vim.trim(event.output))
  end
end

function on.setBreakpoints(session, _, answer, request)
  if not answer or request.source.path ~= session.config.program then
    return
  end
  clear_notes(session, 'refusal')
  for _, breakpoint in ipairs(answer.breakpoints) do
    if breakpoint.message then
      add_note(session, 'refusal', breakpoint.line, breakpoint.message)
    end
  end
end

function M.listen(dap)
  for name, listener in pairs(on) do
    dap.listeners.after[name].ipe = function(session, ...)
      if session.config.type == 'ipe' then
        listener(session, ...)
      end
    end
  end
  vim.api.nvim_create_autocmd('FileType', {
    group = vim.api.nvim_create_augroup('ipe.session', {}),
    pattern = 'dap-repl',
    callback = function(event)
      adopt_repl(event.buf)
    end,
  })
end

return M
