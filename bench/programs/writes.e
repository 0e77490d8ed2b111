@ Writes a million lines.
para i desde 1 hasta 1000000 hacer
    escribir(i);
    escribir('\n');
fin_para;
