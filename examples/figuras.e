@ Un menú que calcula áreas. Usa la pantalla: la borra, coloca el cursor y cambia de color.

repetir
    _borrar;
    _lugar(2, 5);
    estilo('negrita');
    escribir('Área de una figura');
    estilo('normal');
    _lugar(4, 5);
    escribir('1. Círculo   2. Rectángulo   3. Triángulo   0. Salir');
    _lugar(6, 5);
    escribir('Elige: ');
    leer(opcion);

    area := -1; @ negativa mientras no haya nada que mostrar
    segun (opcion)
        valor 0:
            escribir('Hasta luego.\n');
        valor 1:
            escribir('Radio: ');
            leer(radio);
            area := pi * radio ** 2;
        valor 2:
            escribir('Base y altura: ');
            leer(base);
            leer(altura);
            area := base * altura;
        valor 3:
            escribir('Base y altura: ');
            leer(base);
            leer(altura);
            area := base * altura / 2;
        defecto:
            estilo('rojo');
            escribir('Esa opción no existe.\n');
            estilo('normal');
    fin_segun;

    si (area >= 0) entonces
        escribir('El área es ');
        escribir(area);
        escribir('\n');
    fin_si;
    si (opcion <> 0) entonces
        escribir('Pulsa Intro para seguir. ');
        leer_cadena(pausa);
    fin_si;
hasta (opcion = 0);
