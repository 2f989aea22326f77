-- CreateTable
CREATE TABLE "Token" (
    "hash" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "role" TEXT NOT NULL,
    "createdBy" TEXT NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "expiresAt" TIMESTAMPTZ(3),
    "revokedAt" TIMESTAMPTZ(3),

    CONSTRAINT "Token_pkey" PRIMARY KEY ("hash")
);

-- CreateTable
CREATE TABLE "SignIn" (
    "hash" TEXT NOT NULL,
    "isSession" BOOLEAN NOT NULL,
    "tokenHash" TEXT NOT NULL,
    "expiresAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "SignIn_pkey" PRIMARY KEY ("hash")
);

-- CreateIndex
CREATE INDEX "Token_name_idx" ON "Token"("name");

-- AddForeignKey
ALTER TABLE "SignIn" ADD CONSTRAINT "SignIn_tokenHash_fkey" FOREIGN KEY ("tokenHash") REFERENCES "Token"("hash") ON DELETE CASCADE ON UPDATE CASCADE;
