-- Connects buffers to ipe-lsp: through vim.lsp.enable where there is one, and by hand before Neovim 0.11.
local settings = require('ipe.settings')

local M = {}

-- Runs one of the server's commands, and then a function if it worked.
local function execute(command, arguments, after)
  local params = { command = command, arguments = arguments }
  local client = M.client()
  local function done(err)
    if err then
      vim.notify(err.message, vim.log.levels.ERROR)
    elseif after then
      after()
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

-- Returns the loaded buffer of the ipe.toml that rules a document, or nil.
local function config_buffer(uri)
  local announced = vim.b[vim.uri_to_bufnr(uri)].ipe_dialect or {}
  local buf = announced.config and vim.uri_to_bufnr(announced.config)
  return buf and vim.api.nvim_buf_is_loaded(buf) and buf or nil
end

-- The server changes ipe.toml on disk, so a buffer that holds it is written before and read again after.
local function pin_folder(command)
  local buf = config_buffer(command.arguments[1])
  local function in_config(ex)
    if buf and vim.api.nvim_buf_is_loaded(buf) then
      vim.api.nvim_buf_call(buf, function()
        vim.cmd(ex)
      end)
    end
  end
  in_config('silent update')
  execute(command.command, command.arguments, function()
    in_config('if !&modified | silent edit | endif')
  end)
end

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
    commands = { ['ipe.pinFolder'] = pin_folder },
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

-- Formats the lines of gq. Neovim 0.7's own function leaves out the last one.
function M.formatexpr()
  if vim.fn.mode():match('^[iR]') then
    return 1 -- a long line is being wrapped, which Neovim does itself
  end
  local params = vim.lsp.util.make_formatting_params()
  local first, patience = vim.v.lnum - 1, 5000
  params.range = { start = { line = first, character = 0 }, ['end'] = { line = first + vim.v.count, character = 0 } }
  local client = M.client()
  local reply = client and client.request_sync('textDocument/rangeFormatting', params, patience, 0)
  if reply and reply.result then
    vim.lsp.util.apply_text_edits(reply.result, vim.api.nvim_get_current_buf(), client.offset_encoding)
  end
  return 0
end

-- Gives the current buffer what newer Neovims give one that has a server, where the user has chosen nothing else.
local function set_defaults()
  local undo = { vim.b.undo_ftplugin }
  local options = {
    omnifunc = 'v:lua.vim.lsp.omnifunc',
    tagfunc = 'v:lua.vim.lsp.tagfunc',
    formatexpr = vim.o.formatprg == '' and "v:lua.require'ipe.lsp'.formatexpr()" or nil,
  }
  for option, value in pairs(options) do
    if vim.bo[option] == '' then
      vim.bo[option] = value
      table.insert(undo, 'setlocal ' .. option .. '<')
    end
  end
  local k_is_free = vim.fn.maparg('K', 'n') == '' and vim.o.keywordprg == ':Man'
  if k_is_free and not vim.g.no_plugin_maps then
    vim.keymap.set('n', 'K', vim.lsp.buf.hover, { buffer = true, desc = 'IPE' })
    table.insert(undo, 'execute "silent! nunmap <buffer> K"')
  end
  vim.b.undo_ftplugin = table.concat(undo, ' | ')
end

-- Reports whether a buffer is a plugin's view of a file, such as an old version. The server spells those too.
local function is_view(buf)
  return vim.bo[buf].buftype ~= '' and vim.api.nvim_buf_get_name(buf):match('^%a+:///') ~= nil
end

local enabled, warned, started

function M.attach(buf)
  if settings.get().lsp == false or vim.bo[buf].buftype ~= '' and not is_view(buf) then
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
      -- It waits for the file type's plugins and the user's own autocommands.
      vim.schedule(function()
        if vim.api.nvim_buf_is_loaded(buf) then
          vim.api.nvim_buf_call(buf, set_defaults)
        end
      end)
    end
  elseif is_view(buf) then
    vim.lsp.start(vim.lsp.config.ipe, { bufnr = buf }) -- vim.lsp.enable passes over it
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
  execute('ipe.pinDialect', { vim.uri_from_bufnr(0), name })
end

return M
