import lombok.*;
import lombok.extern.java.Log;

@Data
@Log
class Account {
    private final String owner;
    private boolean open;
    @Getter(AccessLevel.NONE) private int secret;

    @Value
    @Builder
    static class Order {
        String item;
        @With int count;
    }

    @AllArgsConstructor(staticName = "of")
    @NoArgsConstructor
    static class Point { int x, y; }

    void use() {
        val account = new Account("a")/*=Account.Account(String)*/;
        account.getOwner()/*:String*/;
        account.setOpen(account.isOpen()/*=Account.isOpen()*/)/*=Account.setOpen(boolean)*/;
        account.setOwner("")/*=.Account.setOwner?*/;
        account.getSecret()/*=.Account.getSecret?*/;
        account.hashCode()/*=Account.hashCode()*/;
        log.info("")/*=Logger.info(String)*/;
        Order.builder().item("a")/*=OrderBuilder.item(String)*/.build().withCount(2).getItem()/*:String*/;
        Point.of(1, 2)/*=Point.of(int,int)*/;
        new Point()/*=Point.Point()*/;
    }
}
