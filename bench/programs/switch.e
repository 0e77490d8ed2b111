@ Walks a calendar with one segun on numbers and one on texts.
dias := 0;
mes := 1;
turno := 'día';
para i desde 1 hasta 6000000 hacer
    segun (mes)
        valor 2:
            dias := dias + 2;
        valor 4:
            dias := dias + 3;
        valor 6:
            dias := dias + 4;
        valor 9:
            dias := dias + 5;
        valor 11:
            dias := dias + 6;
        valor 12:
            mes := 0;
        defecto:
            dias := dias + 1;
    fin_segun;
    mes := mes + 1;
    segun (turno)
        valor 'día':
            turno := 'tarde';
        valor 'tarde':
            turno := 'noche';
        valor 'noche':
            turno := 'día';
            dias := dias + 1;
    fin_segun;
fin_para;
escribir(dias);
