@ Whole powers: compound interest and a polynomial.
total := 0;
para i desde 1 hasta 200000 hacer
    tasa := 1 + i / 10000000;
    para plazo desde 1 hasta 20 hacer
        total := total + tasa ** plazo + plazo ** 3 / 1000 - tasa ** 2;
    fin_para;
fin_para;
escribir(entero(total / 10));
