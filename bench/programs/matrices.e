@ Multiplies two matrices.
funcion producto(a, b, n)
    c := lista(n, lista(n, 0));
    para i desde 1 hasta n hacer
        para j desde 1 hasta n hacer
            para k desde 1 hasta n hacer
                c[i, j] := c[i, j] + a[i, k] * b[k, j];
            fin_para;
        fin_para;
    fin_para;
    devolver c;
fin_funcion;

n := 200;
a := lista(n, lista(n, 0));
para i desde 1 hasta n hacer
    para j desde 1 hasta n hacer
        a[i, j] := (i + 2 * j) _mod 7;
    fin_para;
fin_para;
c := producto(a, a, n);
escribir(c[1, 1], ' ', c[n, n - 1]);
