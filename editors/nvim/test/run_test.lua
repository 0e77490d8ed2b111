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
