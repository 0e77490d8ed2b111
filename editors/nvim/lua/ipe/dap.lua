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
          listPages = true,
        },
      }
  end
  require('ipe.session').listen(dap)
  return dap
end

return M
