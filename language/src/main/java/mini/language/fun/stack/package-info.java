/** The memory of waiting calls, apart from Java's stack. */
package mini.language.fun.stack;
