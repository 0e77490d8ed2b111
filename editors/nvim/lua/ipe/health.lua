-- :checkhealth ipe
local settings = require('ipe.settings')

local M = {}

-- The functions have moved and changed their names since Neovim 0.7.
local function report(kind, ...)
  local health = vim.health or require('health')
  local say = health[kind] or health['report_' .. kind]
  say(...)
end

local function check_tool(name)
  local path, advice = settings.tool(name)
  if not path then
    return report('error', advice)
  end
  local ran, output = pcall(vim.fn.system, { path, '--version' })
  if ran and vim.v.shell_error == 0 then
    report('ok', ('%s (%s)'):format(vim.trim(output), path))
  else
    report('error', settings.t('«%s» no arranca. ¿Es el de tu sistema? %s', '`%s` does not start. Is it the one for your system? %s', path, output))
  end
end

function M.check()
  report('start', 'IPE')
  for _, name in ipairs({ 'ipe', 'ipe-lsp', 'ipe-dap' }) do
    check_tool(name)
  end
  if require('ipe.lsp').client() then
    report('ok', settings.t('El servidor está en marcha.', 'The server is running.'))
  else
    report('info', settings.t('El servidor no está en marcha. Arranca al abrir un programa.', 'The server is not running. It starts when a program is opened.'))
  end
  if require('ipe.dap').register() then
    report('ok', settings.t('nvim-dap está instalado: F5 depura.', 'nvim-dap is installed: F5 debugs.'))
  else
    report('info', settings.t('Sin nvim-dap, F5 ejecuta el programa pero no lo depura.', 'Without nvim-dap, F5 runs the program but does not debug it.'))
  end
end

return M
