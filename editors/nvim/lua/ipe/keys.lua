-- F5 and F10, in a program and in the places where it reads. In no mode do they type anything.
local settings = require('ipe.settings')

local M = {}

local function tell(spanish, english)
  vim.notify(settings.t(spanish, english))
end

-- Gives nvim-dap an order if it is paused, and reports whether there is a session at all.
local function order(name)
  local dap = require('ipe.dap').register()
  local session = dap and dap.session()
  if not session then
    return false
  end
  if session.stopped_thread_id and require('ipe.session').edited_at_error(session) then
    dap.restart()
  elseif session.stopped_thread_id or session.config.type ~= 'ipe' then
    dap[name]()
  elseif not require('ipe.session').show_input(session) then
    tell('El programa está en marcha.', 'The program is running.')
  end
  return true
end

local function start()
  local dap = require('ipe.dap').register()
  if dap then
    vim.cmd('silent update')
    dap.continue()
  else
    require('ipe.run').run()
  end
end

local function go_on()
  if order('continue') or vim.fn.mode() == 't' then
    return
  end
  local window = vim.fn.bufwinid(vim.b.ipe_program or vim.api.nvim_get_current_buf())
  if window ~= -1 then
    vim.api.nvim_set_current_win(window)
    start()
  end
end

local function step()
  if order('step_over') or vim.fn.mode() == 't' then
    return
  end
  if require('ipe.dap').register() then
    tell('No se está depurando nada. Pulsa F5.', 'Nothing is being debugged. Press F5.')
  else
    tell('Para ir paso a paso hace falta nvim-dap.', 'Stepping needs nvim-dap.')
  end
end

-- Starts the current program again, with the text of its buffer.
function M.restart()
  local dap = require('ipe.dap').register()
  if dap and dap.session() then
    dap.restart()
  else
    start()
  end
end

local actions = { ['<F5>'] = go_on, ['<F10>'] = step }

-- Maps the keys that the user has left free, and returns the commands that undo that.
local function map(buf, modes)
  local undo = {}
  for key, action in pairs(vim.g.no_plugin_maps and {} or actions) do
    for _, mode in ipairs(modes) do
      local taken = vim.api.nvim_buf_call(buf, function()
        return vim.fn.maparg(key, mode) ~= ''
      end)
      if not taken then
        vim.keymap.set(mode, key, function()
          if mode == 'i' then
            vim.cmd('stopinsert')
            vim.schedule(action)
          else
            action()
          end
        end, { buffer = buf, desc = 'IPE' })
        table.insert(undo, ('execute "silent! %sunmap <buffer> %s"'):format(mode, key))
      end
    end
  end
  return undo
end

function M.map_program()
  return map(vim.api.nvim_get_current_buf(), { 'n', 'i' })
end

function M.map_console(buf)
  map(buf, { 'n', 'i', 't' })
end

return M
