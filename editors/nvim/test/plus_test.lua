-- Subprograms and lists.
local T = ...

T.test('colours the additions, and leaves their words to variables', function()
  local lines = {
    '@ ipe: dialect=es2017+',
    'función doble(ref v, ref)',
    'si v entonces devolver [longitud(v)]; fin_si; fin_función',
    'funcion := devolver; devolver[ref] := ref; devolver++;',
  }
  local want = table.concat({
    'Comment:@ ipe: dialect=es2017+ | Keyword:función | Function:doble | Keyword:ref',
    'Keyword:si | Keyword:entonces | Keyword:devolver | Function:longitud | Keyword:fin_si | Keyword:fin_función',
    'Operator::= | Operator::= | Operator:++',
  }, ' | ')
  T.open('colores.e', table.concat(lines, '\n'))
  T.equal({ T.dialect(), T.pieces() }, { nil, want }) -- by the pin, before the server has spoken
  T.eventually(T.dialect, 'es2017+')
  T.equal(T.pieces(), want)
end)

local indented = [=[
funcion doble(n) devolver 2 * n; fin_funcion;
procedimiento llenar(ref m,
    n)
    funcion := 1;
    m := [
        [1, ']'], @ [
        [3, n]
    ];
    año := [[1, 2],
            [3,
             4]
           ];
    si (n > 0) entonces
        devolver;
    fin_si;
fin_procedimiento;
llenar(m, 2);]=]

T.test('indents subprograms and lists as the formatter does', function()
  T.open('matriz.e', (indented:gsub('\n +', '\n')), 'es2017+')
  vim.cmd('silent normal! gg=G')
  T.equal(T.text(), indented)
  T.equal(vim.fn.system({ 'ipe', 'fmt', '-' }, indented), indented .. '\n')
end)

T.test('indents the first function as it is typed into a plain file', function()
  T.open('primera.e', '', 'es2017')
  T.keys('ifuncion f(x)<CR>devolver [<CR>x<CR>];<CR>fin_funcion;<CR>escribir(f(1));<Esc>')
  T.equal(T.text(), 'funcion f(x)\n    devolver [\n        x\n    ];\nfin_funcion;\nescribir(f(1));')
  T.eventually(T.dialect, 'es2017+')
end)

T.test('pins a twin, and extracts a procedure', function()
  T.open('extraer.e', 'leer(a);\nescribir(a);', 'es2017')
  vim.cmd('IpeDialect es2024+')
  T.eventually(T.dialect, 'es2024+')
  local params = vim.lsp.util.make_given_range_params({ 3, 0 }, { 3, 11 }, 0, 'utf-16')
  params.context = { diagnostics = {}, only = { 'refactor' } }
  local _, reply = next(vim.lsp.buf_request_sync(0, 'textDocument/codeAction', params, 120000))
  vim.lsp.util.apply_workspace_edit(reply.result[1].edit, 'utf-16')
  local definition = 'procedimiento nuevo_procedimiento(a)\n    escribir(a);\nfin_procedimiento;'
  T.equal(T.text(), '!! ipe: dialect=es2024+\n\n' .. definition .. '\n\nleer(a);\nnuevo_procedimiento(a);')
end)
