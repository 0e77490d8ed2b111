@ Suma los números de 1 a n. Pulsa F5 para probarlo.

escribir('¿Hasta qué número? ');
leer(n);

suma := 0;
para i desde 1 hasta n paso 1 hacer
    suma := suma + i;
fin_para;

escribir('La suma es ');
escribir(suma);
escribir('\n');
