local T = ...

T.test('runs a file in the language of its buffer', function()
  T.open('hola.pas', 'program p; var n: integer; begin write(6 * 7); end.')
  vim.bo.filetype = 'minipascal'
  vim.cmd('IpeRun')
  T.eventually(function()
    return T.text():match('^%d*')
  end, '42')
  vim.cmd('stopinsert')
end)

T.test('a new run replaces one that waits, and F5 in Insert mode types nothing', function()
  local text = "escribir('n? '); leer(n);"
  T.open('espera.e', text, 'es2017')
  local program, window = vim.api.nvim_get_current_buf(), vim.api.nvim_get_current_win()
  for _, keys in ipairs({ '<F5>', 'A<F5>' }) do
    vim.api.nvim_set_current_win(window)
    T.keys(keys)
    T.eventually(function()
      return T.text():match('^n%?')
    end, 'n?')
    vim.cmd('stopinsert')
  end
  local terminals = vim.tbl_filter(function(buf)
    return vim.b[buf].ipe_program == program
  end, vim.api.nvim_list_bufs())
  T.equal(#terminals, 1)
  T.equal(vim.api.nvim_buf_get_lines(program, 0, -1, true), { text })
end)

T.test('says what to do with a grammar instead of running it, even if it has errors', function()
  T.open('g.sll', "(define lexica '((n (digit) number)))\n(define gramatica '((e (falta) uno)))")
  T.keys('<F5>')
  T.eventually(function()
    return T.text():gsub('\n', ''):match('ipe grammar')
  end, 'ipe grammar')
  vim.cmd('stopinsert')
end)
