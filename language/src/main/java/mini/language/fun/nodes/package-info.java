/** The nodes of operands and steps. They work on frame slots, and know nothing of calls. */
package mini.language.fun.nodes;
