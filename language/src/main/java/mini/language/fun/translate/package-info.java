/** From a term to basic blocks: resolves names, allots slots, and fixes the order of evaluation. */
package mini.language.fun.translate;
