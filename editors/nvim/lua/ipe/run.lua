-- Runs a program in a terminal, with no debugger.
local settings = require('ipe.settings')

local M = {}

-- The terminal in which each program's buffer last ran.
local terminals = {}

-- Saves the current buffer, and returns the words of an `ipe` command for it. If `ipe` is missing, it says so.
function M.prepare(verb)
  local ipe, advice = settings.tool('ipe')
  if not ipe then
    vim.notify(advice, vim.log.levels.ERROR)
    return nil
  end
  vim.cmd('silent update')
  local command = { ipe, verb, '--lang', settings.language(), '--as', vim.bo.filetype, vim.fn.expand('%:p') }
  local chosen = require('ipe.dap').dialect_from_setting()
  return vim.list_extend(command, chosen and { '--dialect', chosen } or {})
end

-- Saves and runs the current buffer, in the place of its last run.
function M.run()
  local command = M.prepare('run')
  if not command then
    return
  end
  local program = vim.api.nvim_get_current_buf()
  if terminals[program] and vim.api.nvim_buf_is_valid(terminals[program]) then
    vim.api.nvim_buf_delete(terminals[program], { force = true })
  end
  vim.cmd('botright new')
  terminals[program] = vim.api.nvim_get_current_buf()
  if vim.fn.has('nvim-0.11') == 1 then
    vim.fn.jobstart(command, { term = true })
  else
    vim.fn.termopen(command)
  end
  M.adopt_terminal(terminals[program], program)
  vim.cmd('startinsert')
end

-- Gives a program's terminal its keys. When the program ends it leaves Terminal mode, in which any key would close it.
function M.adopt_terminal(terminal, program)
  vim.b[terminal].ipe_program = program
  require('ipe.keys').map_console(terminal)
  vim.api.nvim_create_autocmd('TermClose', {
    buffer = terminal,
    once = true,
    callback = function()
      if vim.api.nvim_get_current_buf() == terminal and vim.fn.mode() == 't' then
        vim.api.nvim_feedkeys(vim.api.nvim_replace_termcodes([[<C-\><C-n>]], true, false, true), 'in', false)
      end
    end,
  })
end

return M
