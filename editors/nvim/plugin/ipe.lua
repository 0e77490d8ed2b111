if vim.g.loaded_ipe then
  return
end
vim.g.loaded_ipe = true

if vim.fn.has('nvim-0.7') == 0 then
  vim.api.nvim_err_writeln('IPE necesita Neovim 0.7 o posterior. IPE needs Neovim 0.7 or later.')
  return
end

-- Nothing more is loaded until a program is opened.
vim.api.nvim_create_autocmd('FileType', {
  group = vim.api.nvim_create_augroup('ipe', {}),
  pattern = vim.tbl_keys(require('ipe.tables').languages),
  callback = function(event)
    require('ipe.lsp').attach(event.buf)
    require('ipe.dap').register()
  end,
})
