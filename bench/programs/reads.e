@ Reads a million numbers, and finds their sum and the greatest.
leer(n);
suma := 0;
mayor := 0;
para i desde 1 hasta n hacer
    leer(x);
    suma := suma + x;
    si (x > mayor) entonces
        mayor := x;
    fin_si;
fin_para;
escribir(entero(suma / n));
escribir(' ');
escribir(entero(mayor));
