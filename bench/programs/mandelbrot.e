@ Counts the points of a grid that stay in the Mandelbrot set.
dentro := 0;
para fila desde 0 hasta 599 hacer
    para columna desde 0 hasta 599 hacer
        cr := columna / 200 - 2;
        ci := fila / 200 - 1.5;
        zr := 0;
        zi := 0;
        k := 0;
        mientras (k < 250 _y zr * zr + zi * zi <= 4) hacer
            t := zr * zr - zi * zi + cr;
            zi := 2 * zr * zi + ci;
            zr := t;
            k := k + 1;
        fin_mientras;
        si (k = 250) entonces
            dentro := dentro + 1;
        fin_si;
    fin_para;
fin_para;
escribir(dentro);
