-- Connects buffers to ipe-lsp: through vim.lsp.enable where there is one, and by hand before Neovim 0.11.
local settings = require('ipe.settings')

local M = {}

function M.config()
  local capabilities = vim.lsp.protocol.make_client_capabilities()
  capabilities.experimental = { ipeDialect = true }
  local given = settings.get()
  return {
    name = 'ipe',
    cmd = { settings.tool('ipe-lsp') or 'ipe-lsp' },
    filetypes = vim.tbl_keys(require('ipe.tables').languages),
    capabilities = capabilities,
    init_options = { language = settings.language(), dialect = given.dialect, inlayHints = given.inlayHints },
    handlers = { ['ipe/dialect'] = require('ipe.dialect').announce },
  }
end

-- Returns the running client, or nil.
function M.client()
  for _, client in pairs((vim.lsp.get_clients or vim.lsp.get_active_clients)()) do
    if client.name == 'ipe' then
      return client
    end
  end
end

local enabled, warned, started

function M.attach(buf)
  if settings.get().lsp == false or vim.bo[buf].buftype ~= '' then
    return
  end
  local found, advice = settings.tool('ipe-lsp')
  if not found then
    if not warned then
      warned = true
      vim.schedule(function()
        vim.notify(advice, vim.log.levels.WARN)
      end)
    end
  elseif not vim.lsp.enable then
    if not (started and vim.lsp.get_client_by_id(started)) then
      started = vim.lsp.start_client(M.config())
    end
    if started then
      vim.lsp.buf_attach_client(buf, started)
      vim.bo[buf].omnifunc = 'v:lua.vim.lsp.omnifunc'
    end
  elseif not enabled then
    enabled = true
    vim.schedule(function()
      vim.lsp.enable('ipe')
      -- Neovim 0.11.0 does not look at the buffers that are already open.
      vim.cmd('silent! doautoall nvim.lsp.enable FileType')
    end)
  end
end

-- Pins the dialect of the current buffer with a comment.
function M.pin(name)
  local params = { command = 'ipe.pinDialect', arguments = { vim.uri_from_bufnr(0), name } }
  local client = M.client()
  local function done(err)
    if err then
      vim.notify(err.message, vim.log.levels.ERROR)
    end
  end
  if not client then
    done({ message = settings.t('«ipe-lsp» no está en marcha. Mira :checkhealth ipe.', '`ipe-lsp` is not running. See :checkhealth ipe.') })
  elseif vim.fn.has('nvim-0.11') == 1 then
    client:request('workspace/executeCommand', params, done)
  else
    client.request('workspace/executeCommand', params, done)
  end
end

return M
