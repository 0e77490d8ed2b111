@ Ordena una lista de menor a mayor, con el método de la burbuja.

@ Con «ref», el cambio llega a las variables de quien llama.
procedimiento intercambiar(ref a, ref b)
    aux := a;
    a := b;
    b := aux;
fin_procedimiento;

@ Cada pasada lleva hasta el final el mayor de los que quedan.
procedimiento ordenar(ref v)
    para ultimo desde longitud(v) hasta 2 paso -1 hacer
        para i desde 1 hasta ultimo - 1 hacer
            si (v[i] > v[i + 1]) entonces
                intercambiar(v[i], v[i + 1]);
            fin_si;
        fin_para;
    fin_para;
fin_procedimiento;

edades := [31, 18, 25, 7, 42, 18];
escribir('Antes: ', edades, '\n');
ordenar(edades);
escribir('Después: ', edades, '\n');
