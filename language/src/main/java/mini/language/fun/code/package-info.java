/** A function as basic blocks. This form is immutable and holds no nodes, so it can be instantiated many times. */
package mini.language.fun.code;
