-- The whole configuration of the Neovim that `make try` opens.
vim.opt.runtimepath:prepend(vim.fn.escape(vim.env.IPE_PLUGIN, ','))
vim.opt.number = true
vim.opt.signcolumn = 'yes'
vim.opt.swapfile = false
vim.diagnostic.config({ virtual_text = true })

local keys = {
  K = vim.lsp.buf.hover,
  gd = vim.lsp.buf.definition,
  grn = vim.lsp.buf.rename,
  gra = vim.lsp.buf.code_action,
  grf = vim.lsp.buf.format or vim.lsp.buf.formatting,
}
for key, action in pairs(keys) do
  vim.keymap.set('n', key, function()
    action()
  end)
end
vim.opt.statusline = '%t %m %{exists("b:ipe_dialect") ? b:ipe_dialect.name : ""}%=%<F5 run | K help | gra fix | grf format | ^X^O complete | :q '
