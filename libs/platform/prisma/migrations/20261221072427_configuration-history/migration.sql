-- CreateTable
CREATE TABLE "configuration" (
    "key" TEXT NOT NULL,
    "latest" TEXT NOT NULL,

    CONSTRAINT "configuration_pkey" PRIMARY KEY ("key")
);

-- CreateTable
CREATE TABLE "configuration_version" (
    "key" TEXT NOT NULL,
    "revision" INTEGER NOT NULL,
    "version" TEXT NOT NULL,

    CONSTRAINT "configuration_version_pkey" PRIMARY KEY ("key","revision")
);

-- CreateTable
CREATE TABLE "configuration_cursor" (
    "id" INTEGER NOT NULL,
    "revision" INTEGER NOT NULL,

    CONSTRAINT "configuration_cursor_pkey" PRIMARY KEY ("id")
);

-- AddForeignKey
ALTER TABLE "configuration_version" ADD CONSTRAINT "configuration_version_key_fkey" FOREIGN KEY ("key") REFERENCES "configuration"("key") ON DELETE CASCADE ON UPDATE CASCADE;
