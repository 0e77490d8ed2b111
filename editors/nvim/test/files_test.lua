-- Which files are ours, and how they look and indent.
local T = ...

T.test('claims IPE files and leaves other languages alone', function()
  local files = {
    { 'new.e', nil, 'ipe' },
    { 'new.p', nil, 'ipe' },
    { 'empty.e', '', 'ipe' },
    { 'MAYOR.E', 'leer(a);', 'ipe' },
    { 'prose.p', '(*\nprogram that adds numbers;\nfunction f\n*)\nprint(1);', 'ipe' },
    { 'prose.e', '#\nclass exercise\n#\nescribir(1);', 'ipe' },
    { 'pinned.p', '(* ipe: dialect=en2025\nbegin\n*)', 'ipe' },
    { 'plus.p', 'procedure p(x) print(x); end_procedure;', 'ipe' },
    { 'unit.p', 'procedure p(x: integer);\nbegin\nend;', 'pascal' },
    { 'account.e', 'note\n  description: "An account"\nclass\n  ACCOUNT\nend', 'eiffel' },
    { 'stack.e', '-- A stack\ndeferred class STACK [G]\nend', 'eiffel' },
    { 'hello.p', "(* Greets *)\nprogram Hello(output);\nbegin writeln('hi') end.", 'pascal' },
    { 'report.p', 'DEFINE VARIABLE n AS INTEGER NO-UNDO.', 'progress' },
    { 'a.mpas', '', 'minipascal' },
    { 'a.fi', '', 'forma-interna' },
    { 'forma_interna.txt', 'VAR a', 'forma-interna' },
    { 'notes.txt', 'VAR a', 'text' },
    { 'a.pila', '', 'pila' },
    { 'a.pref', '', 'prefija' },
    { 'a.sll', '', 'sllgen' },
    { 'a.scm', "(define lexica '())", 'scheme' },
  }
  for _, file in ipairs(files) do
    T.open(file[1], file[2])
    T.equal({ file[1], vim.bo.filetype }, { file[1], file[3] })
  end
end)

T.test('colours and comments each open file in its own dialect', function()
  T.write('propio/ipe.toml', 'dialect = "mio"\n[dialects.mio]\nbase = "es2021"\nline_comment = "%%"\nwords = { write = "enseñar" }')
  local files = {
    { 'a.e', "# uno\nsi # y := 1; @ l'a", 'es2017', '@ %s', "Comment:# uno | Comment:si # | Operator::= | Number:1 | Comment:@ l'a" },
    { 'b.e', '#borrar; << a >>> LEER(sitio2);', 'es2021', '@ %s', 'Keyword:#borrar | Comment:<< a >>> | Keyword:LEER' },
    { 'c.e', "# uno # dos\nvalor := no falso; leer(año);", 'es2022', '# %s', 'Comment:# uno # dos | Operator::= | Keyword:no | Boolean:falso | Keyword:leer' },
    { 'd.e', "!! a\nescribir('#\\n' || 'b');", 'es2024', '!! %s', "Comment:!! a | Keyword:escribir | String:'# | SpecialChar:\\n | String:' | Operator:|| | String:'b'" },
    { 'e.p', '(* a *) print(sin(pi) ^ 2.5e1);', 'en2025', '# %s', 'Comment:(* a *) | Keyword:print | Function:sin | Constant:pi | Operator:^ | Number:2.5e1' },
    { 'propio/f.e', 'enseñar(1); %% a', 'mio', '%%%% %s', 'Keyword:enseñar | Number:1 | Comment:%% a' },
    { 'g.mpas', 'var Var: integer; // a', nil, '// %s', 'Keyword:var | Type:integer | Comment:// a' },
    { 'h.fi', 'LIT_STRING JF 1\nJF L0', nil, '', 'Keyword:LIT_STRING | String: JF 1 | Keyword:JF | Label: L0' },
    { 'i.pila', 'PUSHC 1 /* a */ ECHO "ADD"', nil, '// %s', 'Keyword:PUSHC | Number:1 | Comment:/* a */ | Keyword:ECHO | String:"ADD"' },
    { 'j.pref', '+(x, add1(2))', nil, '// %s', 'Operator:+ | Function:add1 | Number:2' },
    { 'k.sll', [[(or #\" a-letter x2 #\; "\";" 12) ; a]], nil, '; %s', [[Keyword:or | Character:#\" | Character:#\; | String:" | SpecialChar:\" | String:;" | Number:12 | Comment:; a]] },
    { 'l.sll', "#| a #| b |# c |# '(or-exp letter)", nil, '; %s', 'BlockComment:#| a #| b |# c |# | Constant:letter' },
  }
  for _, file in ipairs(files) do
    T.open(file[1], file[2], file[3])
    file.buf = vim.api.nvim_get_current_buf()
  end
  for _, file in ipairs(files) do
    vim.api.nvim_set_current_buf(file.buf)
    T.equal({ vim.bo.commentstring, T.pieces() }, { file[4], file[5] })
  end
end)

local indented = [[
leer(n); @ si entonces
para i desde 1 hasta n hacer
    si (i > 2)
    entonces
        escribir('fin_si');
    si_no
        si i = 1 entonces n--; fin_si;
        valor := 1 +
            2;
        repetir
            i++;
        hasta (i > 3);
    fin_si;
    segun (i)
        valor 1:
            escribir(1);
        valor 2: escribir(2);
        defecto:
            hacer
                i++;
            mientras (i < 9);
    fin_segun;
    MIENTRAS (n > 0)
    HACER
        n--;
    FIN_MIENTRAS;
fin_para;
para j
    desde 1
    hasta 2
hacer
    n++;
fin_para;
escribir(valor);]]

T.test('indents as the formatter does', function()
  T.open('indent.e', (indented:gsub('\n +', '\n')), 'es2017')
  vim.cmd('silent normal! gg=G')
  T.equal(T.text(), indented)
  T.equal(vim.fn.system({ 'ipe', 'fmt', '-' }, indented), indented .. '\n')
end)

T.test('indents while typing, and leaves the inside of a comment', function()
  T.open('typed.p', '(*\n      a\n  b *)', 'en2025')
  T.keys('Gowhile 1 do<CR>if 1 then<CR>print(1);<CR>else<CR>print(2);<CR>end_if;<CR>end_while;<Esc>')
  local body = '\nwhile 1 do\n    if 1 then\n        print(1);\n    else\n        print(2);\n    end_if;\nend_while;'
  T.equal(T.text(), '(*\n      a\n  b *)' .. body)
  vim.cmd('silent normal! gg=G')
  T.equal(T.text(), '(*\n      a\n  b *)' .. body)

  T.open('typed.mpas')
  T.keys('ibegin<CR>while a < 1 do begin<CR>a := 1;<CR>end<CR>end.<Esc>')
  T.equal(T.text(), 'begin\n    while a < 1 do begin\n        a := 1;\n    end\nend.')
end)

T.test('adds no spaces to a long string', function()
  T.open('long.e', '', 'es2017')
  T.keys("isi 1 entonces<CR>escribir('''a<CR>  b<CR>fin_si;<CR>c''');<CR>leer(a);<CR>fin_si;<Esc>")
  local want = "si 1 entonces\n    escribir('''a\n  b\nfin_si;\nc''');\n    leer(a);\nfin_si;"
  T.equal(T.text(), want)
  vim.cmd('silent normal! gg=G')
  T.equal(T.text(), want)
end)

T.test('indents a grammar as Scheme, and takes its names whole', function()
  local lines = { '(define lexica', "  '((abre (#\\() symbol)", '    (mi-nombre? ("(") symbol)', '    (n (digit) number)))' }
  T.open('sangria.sll', table.concat(vim.tbl_map(vim.trim, lines), '\n'))
  vim.cmd('silent normal! gg=G')
  T.equal(T.text(), table.concat(lines, '\n'))
  T.keys('3Gfb')
  T.equal(vim.fn.expand('<cword>'), 'mi-nombre?')
end)
