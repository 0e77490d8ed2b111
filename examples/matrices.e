@ El producto de dos matrices. Una matriz es una lista de filas.

@ La matriz a debe tener tantas columnas como filas tiene b.
funcion producto(a, b)
    filas := longitud(a);
    columnas := longitud(b[1]);
    c := lista(filas, lista(columnas, 0)); @ llena de ceros
    para i desde 1 hasta filas hacer
        para j desde 1 hasta columnas hacer
            para k desde 1 hasta longitud(b) hacer
                c[i, j] := c[i, j] + a[i, k] * b[k, j];
            fin_para;
        fin_para;
    fin_para;
    devolver c;
fin_funcion;

resultado := producto([[1, 2, 3], [4, 5, 6]], [[7, 8], [9, 10], [11, 12]]);
para fila desde 1 hasta longitud(resultado) hacer
    escribir(resultado[fila], '\n');
fin_para;
