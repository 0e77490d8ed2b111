# Media y nota más alta de una lista de notas.
  La lista acaba con un número negativo. #

suma := 0;
cuantas := 0;
mejor := 0;

escribir('Nota (negativa para acabar): ');
leer(nota);
mientras (nota >= 0) hacer
    suma +:= nota;
    cuantas++;
    si (nota > mejor) entonces
        mejor := nota;
    fin_si;
    escribir('Nota (negativa para acabar): ');
    leer(nota);
fin_mientras;

si (cuantas = 0) entonces
    escribir('No hay ninguna nota.\n');
si_no
    escribir('Media: ');
    escribir(suma / cuantas);
    escribir('\nLa más alta: ');
    escribir(mejor);
    escribir('\n');
fin_si;
