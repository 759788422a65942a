/** Terms and definitions read as types and signatures, with their names resolved. Internal. */
package org.callablecensus.extractors.types;
