@ Búsqueda binaria: en una lista ordenada, cada intento descarta la mitad.

@ Da la posición de x en v, o 0 si no está.
funcion buscar(v, x)
    primero := 1;
    ultimo := longitud(v);
    mientras (primero <= ultimo) hacer
        medio := (primero + ultimo) _div 2;
        si (v[medio] = x) entonces
            devolver medio;
        fin_si;
        si (v[medio] < x) entonces
            primero := medio + 1;
        si_no
            ultimo := medio - 1;
        fin_si;
    fin_mientras;
    devolver 0;
fin_funcion;

escribir('¿Qué número busco? ');
leer(n);
puesto := buscar([2, 3, 5, 7, 11, 13, 17, 19], n);
si (puesto = 0) entonces
    escribir('No está en la lista.\n');
si_no
    escribir('Está en la posición ', puesto, '.\n');
fin_si;
