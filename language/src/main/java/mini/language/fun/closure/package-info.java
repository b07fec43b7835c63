/** Function values and their layouts. */
package mini.language.fun.closure;
