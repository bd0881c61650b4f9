#pragma once
#define __LITTLE_ENDIAN 1234
#define __BIG_ENDIAN 4321
#define __BYTE_ORDER __LITTLE_ENDIAN
#define LITTLE_ENDIAN 1234
#define BIG_ENDIAN 4321
#define PDP_ENDIAN 3412
#define BYTE_ORDER LITTLE_ENDIAN
unsigned short htobe16(unsigned short), htole16(unsigned short), bswap_16(unsigned short);
unsigned short be16toh(unsigned short), le16toh(unsigned short);
unsigned htobe32(unsigned), htole32(unsigned), be32toh(unsigned), le32toh(unsigned), bswap_32(unsigned);
unsigned long htobe64(unsigned long), htole64(unsigned long), bswap_64(unsigned long);
unsigned long be64toh(unsigned long), le64toh(unsigned long);
