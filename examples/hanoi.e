@ Las torres de Hanói: hay que llevar una pila de discos a otra varilla,
@ de uno en uno y sin poner nunca un disco sobre otro más pequeño.

@ Aparta los discos de encima, mueve el mayor y vuelve a ponerlos sobre él.
procedimiento mover(discos, origen, destino, libre)
    si (discos > 0) entonces @ sin discos no hay nada que hacer: es el caso base
        mover(discos - 1, origen, libre, destino);
        escribir('Disco ', discos, ': de ', origen, ' a ', destino, '\n');
        mover(discos - 1, libre, destino, origen);
    fin_si;
fin_procedimiento;

escribir('¿Cuántos discos? ');
leer(n);
mover(n, 'A', 'C', 'B');
