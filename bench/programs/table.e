@ Writes a table with texts and decimals.
para i desde 1 hasta 400000 hacer
    escribir('Con radio ');
    escribir(i);
    escribir(', el perímetro es ');
    escribir(i * 6.2831853);
    escribir('\n');
fin_para;
