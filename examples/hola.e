@ El primer programa: pregunta tu nombre y te saluda.

escribir('¿Cómo te llamas? ');
leer_cadena(nombre);
escribir('¡Hola, ' || nombre || '!\n');
