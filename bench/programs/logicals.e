@ Keeps conditions in variables, and combines them.
par := falso;
cuenta := 0;
para i desde 1 hasta 6000000 hacer
    par := _no par;
    grande := i > 2000000;
    bisiesto := i _mod 4 = 0 _y (i _mod 100 <> 0 _o i _mod 400 = 0);
    vale := (par _y _no grande) _o (bisiesto _y grande);
    si (vale) entonces
        cuenta := cuenta + 1;
    fin_si;
fin_para;
escribir(cuenta);
