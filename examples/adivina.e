@ El ordenador piensa un número del 1 al 100 y tú lo adivinas.

secreto := entero(azar() * 100) + 1;
intentos := 0;

repetir
    escribir('¿Qué número es? ');
    leer(apuesta);
    intentos := intentos + 1;

    si (apuesta < secreto) entonces
        escribir('Es mayor.\n');
    si_no
        si (apuesta > secreto) entonces
            escribir('Es menor.\n');
        fin_si;
    fin_si;
hasta (apuesta = secreto);

escribir('¡Acertaste! Intentos: ');
escribir(intentos);
escribir('\n');
