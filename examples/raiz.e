<< ipe: dialect=es2022
   La raíz cuadrada con el método de Newton, escrita como en el curso de 2022. >>

escribir('Número positivo: ');
leer(x);

si (no (x > 0)) entonces
    escribir('Tiene que ser mayor que cero.\n');
si_no
    aproximacion := x;
    repetir
        anterior := aproximacion;
        aproximacion := (anterior + x / anterior) / 2;
    hasta (aproximacion = anterior); # en este dialecto, «=» perdona una millonésima
    escribir('Su raíz es ');
    escribir(aproximacion);
    escribir('\n');
fin_si;
